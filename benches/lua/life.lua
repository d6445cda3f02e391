-- The twin of programs/life.st.

local function empty_board()
  local board = {}
  for y = 1, 66 do
    local row = {}
    for x = 1, 66 do row[x] = 0 end
    board[y] = row
  end
  return board
end

local function step(cells, spare)
  local population = 0
  for y = 2, 65 do
    local above, row, below, next = cells[y - 1], cells[y], cells[y + 1], spare[y]
    for x = 2, 65 do
      local neighbours = above[x - 1] + above[x] + above[x + 1]
        + row[x - 1] + row[x + 1]
        + below[x - 1] + below[x] + below[x + 1]
      if neighbours == 3 or neighbours == 2 and row[x] == 1 then
        next[x] = 1
        population = population + 1
      else
        next[x] = 0
      end
    end
  end
  return population
end

local function run(generations)
  local cells, spare = empty_board(), empty_board()
  for y = 2, 65 do
    for x = 2, 65 do
      if (x * x + y * 7 * x + y) % 11 < 4 then cells[y][x] = 1 end
    end
  end
  local total = 0
  for _ = 1, generations do
    total = total + step(cells, spare)
    cells, spare = spare, cells
  end
  return total
end

local size, expected = 1500, 251659
if arg[1] == "small" then size, expected = 15, 14109 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("life %d"):format(result))

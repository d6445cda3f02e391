-- The twin of programs/search.st.
-- Lua has no non-local return, so the walk stops when the visitor answers a value.

local function branch(low, high)
  if low > high then return nil end
  local middle = math.floor((low + high) / 2)
  return {left = branch(low, middle - 1), key = middle * 37 % 101, right = branch(middle + 1, high)}
end

local function walk(tree, visit)
  local left, right = tree.left, tree.right
  return left and walk(left, visit) or visit(tree.key) or right and walk(right, visit)
end

local function multiple_of(tree, n)
  return walk(tree, function(key) return key % n == 0 and key end) or 0
end

local function above(keys, limit)
  for _, key in ipairs(keys) do
    if key > limit then return key end
  end
  return 0
end

local function run(rounds)
  local tree, squares = branch(1, 31), {}
  for i = 1, 12 do squares[i] = i * i end
  local total = 0
  for i = 1, rounds do
    total = total + multiple_of(tree, i % 13 + 2)
    total = total + above(squares, i % 150)
  end
  return total
end

local size, expected = 400000, 55881993
if arg[1] == "small" then size, expected = 12000, 1676538 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("search %d"):format(result))

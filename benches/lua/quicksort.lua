-- The twin of programs/quicksort.st.

local function sort(items, low, high)
  if low >= high then return end
  local pivot, i, j = items[low], low, high
  while i <= j do
    while items[i] < pivot do i = i + 1 end
    while items[j] > pivot do j = j - 1 end
    if i <= j then
      items[i], items[j] = items[j], items[i]
      i, j = i + 1, j - 1
    end
  end
  sort(items, low, j)
  sort(items, i, high)
end

local function run(count)
  local items, seed = {}, 7
  for i = 1, count do
    seed = seed * 16807 % 2147483647
    items[i] = seed
  end
  sort(items, 1, count)
  local digest = 0
  for i = 1, count do digest = (digest * 31 + items[i]) % 1000000007 end
  return digest
end

local size, expected = 600000, 857892507
if arg[1] == "small" then size, expected = 13000, 316356482 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("quicksort %d"):format(result))

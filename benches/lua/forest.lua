-- The twin of programs/forest.st.

local function tree(depth, weight)
  if depth == 0 then return {weight = weight} end
  return {left = tree(depth - 1, weight + 1), right = tree(depth - 1, weight + 2), weight = weight}
end

local function total(node)
  if not node.left then return node.weight end
  return node.weight + total(node.left) + total(node.right)
end

local function run(count)
  local trees, seed = {}, 11
  for i = 1, count do trees[i] = tree(6, i) end
  for i = 1, count * 3 do
    seed = seed * 16807 % 2147483647
    trees[seed % count + 1] = tree(6, i)
  end
  local sum = 0
  for i = 1, count do sum = sum + total(trees[i]) end
  return sum
end

local size, expected = 3000, 2397164120
if arg[1] == "small" then size, expected = 250, 17023038 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("forest %d"):format(result))

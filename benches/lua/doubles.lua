-- The twin of programs/doubles.st.

local sqrt = math.sqrt

local function distance(x, y, z)
  local across = sqrt(x * x + z * z) - 2.0
  local ring = sqrt(across * across + y * y) - 0.5
  local floor = y + 1.5
  return ring < floor and ring or floor
end

local function depth_through(u, v)
  local length = sqrt(u * u + v * v + 1.0)
  local dx, dy, dz = u / length, v / length, 1.0 / length
  local depth, gap = 0.0, 1.0
  while gap > 0.001 and depth < 30.0 do
    gap = distance(dx * depth, dy * depth + 1.5, dz * depth - 5.0)
    depth = depth + gap
  end
  return depth
end

local function run(side)
  local pixel, total = 1.0 / side, 0.0
  for row = 1, side do
    for column = 1, side do
      total = total + depth_through(column * pixel - 0.5, 0.2 - row * pixel)
    end
  end
  return math.floor(total)
end

local size, expected = 500, 3498318
if arg[1] == "small" then size, expected = 70, 67715 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("doubles %d"):format(result))

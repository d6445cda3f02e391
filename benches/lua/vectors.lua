-- The twin of programs/vectors.st.

local Vector = {}
Vector.__index = Vector
local function vector(x, y) return setmetatable({x = x, y = y}, Vector) end
function Vector:plus(other) return vector(self.x + other.x, self.y + other.y) end
function Vector:scaled(n) return vector(self.x * n, self.y * n) end
function Vector:turned() return vector(0 - self.y, self.x) end
function Vector:wrapped(n) return vector(self.x % n, self.y % n) end
function Vector:dot(other) return self.x * other.x + self.y * other.y end

local function run(steps)
  local abs = math.abs
  local position, heading, total = vector(0, 0), vector(2, 1), 0
  for i = 1, steps do
    heading = heading:turned()
    position = position:plus(heading:scaled(i % 17)):wrapped(1000)
    total = total + abs(position:dot(heading))
  end
  return total
end

local size, expected = 500000, 341912420
if arg[1] == "small" then size, expected = 60000, 41041960 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("vectors %d"):format(result))

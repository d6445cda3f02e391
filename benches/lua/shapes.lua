-- The twin of programs/shapes.st.

local Square = {}
Square.__index = Square
function Square.new(side) return setmetatable({side = side}, Square) end
function Square:area() return self.side * self.side end
function Square:perimeter() return 4 * self.side end
function Square:grow() self.side = self.side % 50 + 1 end

local Oblong = {}
Oblong.__index = Oblong
function Oblong.new(width, height) return setmetatable({width = width, height = height}, Oblong) end
function Oblong:area() return self.width * self.height end
function Oblong:perimeter() return 2 * (self.width + self.height) end
function Oblong:grow() self.width = self.width % 40 + 1 end

local Frame = {}
Frame.__index = Frame
function Frame.new(outer, inner) return setmetatable({outer = outer, inner = inner}, Frame) end
function Frame:area() return self.outer * self.outer - self.inner * self.inner end
function Frame:perimeter() return 4 * (self.outer + self.inner) end
function Frame:grow() self.inner = self.inner % (self.outer - 1) + 1 end

local function new_shape(n)
  local kind = n * n % 7
  if kind < 2 then return Square.new(n % 13 + 1) end
  if kind == 2 then return Oblong.new(n % 11 + 1, n % 5 + 1) end
  return Frame.new(n % 9 + 10, 3)
end

local function run(rounds)
  local shapes = {}
  for i = 1, 300 do shapes[i] = new_shape(i) end
  local total = 0
  for _ = 1, rounds do
    for i = 1, #shapes do
      local shape = shapes[i]
      shape:grow()
      total = total + shape:area() - shape:perimeter()
    end
  end
  return total
end

local size, expected = 8000, 821442419
if arg[1] == "small" then size, expected = 300, 30800955 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("shapes %d"):format(result))

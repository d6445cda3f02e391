-- The twin of programs/formula.st.

local abs, max, min = math.abs, math.max, math.min

local function class()
  local new = {}
  new.__index = new
  return new
end

local Constant, Unknown = class(), class()
function Constant:at() return self.number end
function Unknown:at(x) return x end

local Sum, Difference, Product, Least, Greatest = class(), class(), class(), class(), class()
local Distance, Blend, Shifted, Composed, Choice = class(), class(), class(), class(), class()
function Sum:at(x) return self.left:at(x) + self.right:at(x) end
function Difference:at(x) return self.left:at(x) - self.right:at(x) end
function Product:at(x) return self.left:at(x) * self.right:at(x) % 10007 end
function Least:at(x) return min(self.left:at(x), self.right:at(x)) end
function Greatest:at(x) return max(self.left:at(x), self.right:at(x)) end
function Distance:at(x) return abs(self.left:at(x) - self.right:at(x)) end
function Blend:at(x) return (self.left:at(x) * 3 + self.right:at(x)) % 1009 end
function Shifted:at(x) return self.left:at(x + 1) + self.right:at(x - 1) end
function Composed:at(x) return self.left:at(self.right:at(x) % 503) end
function Choice:at(x)
  if x % 2 == 0 then return self.left:at(x) end
  return self.right:at(x)
end

local operations = {
  Sum, Difference, Product, Least, Greatest, Distance, Blend, Shifted, Composed, Choice,
}

local seed = 2024
local function below(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local function new_formula(depth)
  if depth == 0 then
    if below(2) == 0 then return setmetatable({}, Unknown) end
    return setmetatable({number = below(100)}, Constant)
  end
  local operation = operations[below(#operations) + 1]
  local left = new_formula(depth - 1)
  return setmetatable({left = left, right = new_formula(depth - 1)}, operation)
end

local function run(points)
  local formula = new_formula(8)
  local total = 0
  for x = 1, points do total = total + formula:at(x) end
  return total
end

local size, expected = 20000, 52345267
if arg[1] == "small" then size, expected = 1000, 2596103 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("formula %d"):format(result))

-- The twin of programs/closures.st.

local function adder(n) return function(x) return x + n end end
local function scaler(n) return function(x) return x * n % 65521 end end
local function compose(f, g) return function(x) return g(f(x)) end end

local function accumulator()
  local sum = 0
  return function(x)
    sum = sum + x
    return sum
  end
end

local function run(rounds)
  local total = 0
  for round = 1, rounds do
    local step = compose(adder(round), scaler(31))
    local add = accumulator()
    for i = 1, 8 do add(step(i)) end
    total = total + add(0)
  end
  return total
end

local size, expected = 300000, 78594816548
if arg[1] == "small" then size, expected = 10000, 2514011488 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("closures %d"):format(result))

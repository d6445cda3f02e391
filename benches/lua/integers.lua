-- The twin of programs/integers.st.

local function divisor(a, b)
  while b > 0 do a, b = b, a % b end
  return a
end

local function run(longest)
  local count = 0
  for a = 1, longest do
    local c = a
    for b = a, longest do
      local square = a * a + b * b
      while c * c < square do c = c + 1 end
      if c * c == square and divisor(a, b) == 1 then count = count + 1 end
    end
  end
  return count
end

local size, expected = 5000, 890
if arg[1] == "small" then size, expected = 550, 97 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("integers %d"):format(result))

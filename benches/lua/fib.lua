-- The twin of programs/fib.st.

local function fibonacci(n)
  if n < 2 then return n end
  return fibonacci(n - 1) + fibonacci(n - 2)
end

local size, expected = 34, 5702887
if arg[1] == "small" then size, expected = 27, 196418 end
local result = fibonacci(size)
assert(result == expected, "wrong result: " .. result)
print(("fib %d"):format(result))

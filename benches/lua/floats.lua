-- The twin of programs/floats.st.

local function count_bounces(height, speed)
  local x, y, dx, dy = 0.0, height, speed, 0.0
  local bounces = 0
  for _ = 1, 1000 do
    dy = dy - 0.125
    x = x + dx * 0.25
    y = y + dy * 0.25
    if y < 0.0 then y, dy, bounces = 0.0 - y, dy * -1.0, bounces + 1 end
    if x < 0.0 or x > 40.0 then dx, bounces = dx * -1.0, bounces + 1 end
  end
  return bounces
end

local function run(balls)
  local total = 0
  for i = 1, balls do total = total + count_bounces(i % 97 * 0.5 + 1.0, i % 31 * 0.25 + 0.5) end
  return total
end

local size, expected = 15000, 609278
if arg[1] == "small" then size, expected = 180, 7281 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("floats %d"):format(result))

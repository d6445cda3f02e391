-- The twin of programs/strings.st.

local byte, sub, concat = string.byte, string.sub, table.concat

local function line(n) return "order " .. n * 1000 .. ": 100 balloons, " .. n .. " coffees" end

local function encode(text)
  local out, count, start = {}, 0, 1
  for i = 2, #text + 1 do
    if byte(text, i) ~= byte(text, start) then
      if i - start > 1 then
        count = count + 1
        out[count] = i - start
      end
      count = count + 1
      out[count] = sub(text, start, start)
      start = i
    end
  end
  return concat(out)
end

local function digest_of(text)
  local digest = 0
  for i = 1, #text do digest = (digest * 31 + byte(text, i)) % 65521 end
  return digest
end

local function run(lines)
  local total = 0
  for n = 1, lines do
    local encoded = encode(line(n))
    total = total + digest_of(encoded)
    if sub(encoded, 7, 8) == "12" then total = total + 1 end
  end
  return total
end

local size, expected = 60000, 1969526228
if arg[1] == "small" then size, expected = 800, 26422719 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("strings %d"):format(result))

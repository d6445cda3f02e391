-- The twin of programs/words.st.

local syllables = {"ka", "lo", "mi", "ren", "tu", "shi", "va", "o", "pel", "dro", "ne", "zu"}

local seed = 99
local function below(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local function new_word()
  local word = syllables[below(12) + 1]
  for _ = 1, below(4) do word = word .. syllables[below(12) + 1] end
  return word
end

local function run(length)
  local counts, seen = {}, {}
  for _ = 1, length do
    local word = new_word()
    local count = (counts[word] or 0) + 1
    counts[word] = count
    seen[count % 500 * 16 + #word] = true
  end
  local total = 0
  for _ in pairs(seen) do total = total + 1 end
  for word, count in pairs(counts) do total = total + #word * count * count end
  return total
end

local size, expected = 900000, 11319262334
if arg[1] == "small" then size, expected = 8000, 919798 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("words %d"):format(result))

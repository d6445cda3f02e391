-- The twin of programs/pipeline.st.

local function filter(items, test)
  local kept = {}
  for _, item in ipairs(items) do
    if test(item) then kept[#kept + 1] = item end
  end
  return kept
end

local function map(items, change)
  local changed = {}
  for i, item in ipairs(items) do changed[i] = change(item) end
  return changed
end

local function fold(items, value, combine)
  for _, item in ipairs(items) do value = combine(value, item) end
  return value
end

local function run(rounds)
  local seed, total = 5, 0
  for _ = 1, rounds do
    local readings = {}
    for i = 1, 500 do
      seed = seed * 16807 % 2147483647
      readings[i] = seed % 1000
    end
    local kept = filter(readings, function(each) return each % 3 > 0 end)
    local scores = map(kept, function(each) return each * each % 997 end)
    local best = filter(scores, function(each) return each > 800 end)
    table.sort(best, function(a, b) return a > b end)
    total = fold(scores, total, function(sum, each) return sum + each end)
    while #best > 10 do
      local last = table.remove(best)
      total = total + last * #best
    end
  end
  return total
end

local size, expected = 4000, 8261797432
if arg[1] == "small" then size, expected = 50, 100349395 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("pipeline %d"):format(result))

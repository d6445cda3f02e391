-- The twin of programs/producer.st.

local scheduler = dofile((arg[0]:gsub("%w+%.lua$", "scheduler.lua")))
local fork, semaphore = scheduler.fork, scheduler.semaphore
local signal, wait = scheduler.signal, scheduler.wait

local function put(buffer, object)
  wait(buffer.is_empty)
  buffer.item = object
  signal(buffer.is_full)
end

local function take(buffer)
  wait(buffer.is_full)
  local object = buffer.item
  signal(buffer.is_empty)
  return object
end

local function pass(count)
  local buffer, total = {is_empty = semaphore(1), is_full = semaphore(0)}, 0
  fork(function() for i = 1, count do put(buffer, i % 1000) end end)
  fork(function() for _ = 1, count do total = total + take(buffer) end end)
  scheduler.run_all()
  return total
end

local size, expected = 1500000, 749250000
if arg[1] == "small" then size, expected = 30000, 14985000 end
local result = pass(size)
assert(result == expected, "wrong result: " .. result)
print(("producer %d"):format(result))

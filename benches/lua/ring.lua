-- The twin of programs/ring.st.

local scheduler = dofile((arg[0]:gsub("%w+%.lua$", "scheduler.lua")))
local fork, semaphore = scheduler.fork, scheduler.semaphore
local signal, wait = scheduler.signal, scheduler.wait

local function take(station, count)
  station.token = count
  signal(station.arrived)
end

local function pass(count)
  local stations, last = {}, nil
  for number = 1, 503 do stations[number] = {number = number, arrived = semaphore(0)} end
  for index, station in ipairs(stations) do
    station.next = stations[index % #stations + 1]
    fork(function()
      wait(station.arrived)
      while station.token > 0 do
        take(station.next, station.token - 1)
        wait(station.arrived)
      end
      last = station.number
    end)
  end
  take(stations[1], count)
  scheduler.run_all()
  return last
end

local size, expected = 2000000, 73
if arg[1] == "small" then size, expected = 50000, 204 end
local result = pass(size)
assert(result == expected, "wrong result: " .. result)
print(("ring %d"):format(result))

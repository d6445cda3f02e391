-- Lua has coroutines but no scheduler, so this is one: a queue of those that are ready.
local function queue() return {first = 1, last = 0} end
local function add(q, item) q.last = q.last + 1; q[q.last] = item end
local function remove(q)
  local item = q[q.first]
  if item then q[q.first] = nil; q.first = q.first + 1 end
  return item
end

local ready = queue()
local function fork(body) add(ready, coroutine.create(body)) end
local function run_all()
  for process in remove, ready do assert(coroutine.resume(process)) end
end

local function semaphore(signals) return {signals = signals, waiting = queue()} end
local function signal(s)
  local process = remove(s.waiting)
  if process then add(ready, process) else s.signals = s.signals + 1 end
end
local function wait(s)
  if s.signals > 0 then s.signals = s.signals - 1; return end
  add(s.waiting, (coroutine.running()))
  coroutine.yield()
end

return {fork = fork, run_all = run_all, semaphore = semaphore, signal = signal, wait = wait}

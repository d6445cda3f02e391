-- The twin of programs/exceptions.st.

local Overdrawn = {}

local Account = {}
Account.__index = Account

function Account:debit(amount)
  if amount > self.balance then
    error(setmetatable({shortfall = amount - self.balance}, Overdrawn))
  end
  self.balance = self.balance - amount
end

function Account:withdraw(amount)
  local ok, problem = pcall(self.debit, self, amount)
  self.audits = self.audits + 1
  if not ok then error(problem) end
end

local function run(count)
  local account = setmetatable({balance = 0, audits = 0}, Account)
  local refused = 0
  for i = 1, count do
    local ok, problem = pcall(account.withdraw, account, i % 23)
    if not ok then
      if getmetatable(problem) ~= Overdrawn then error(problem) end
      refused = refused + problem.shortfall
      account.balance = account.balance + 100
    end
  end
  return refused + account.audits + account.balance
end

local size, expected = 800000, 1402964
if arg[1] == "small" then size, expected = 15000, 26389 end
local result = run(size)
assert(result == expected, "wrong result: " .. result)
print(("exceptions %d"):format(result))

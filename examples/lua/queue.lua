--[[ A priority queue, and Dijkstra's shortest paths
     on top of it. ]]
local Queue = {}
Queue.__index = Queue

function Queue.new(less)
  return setmetatable({ size = 0, less = less or function(a, b) return a < b end }, Queue)
end

function Queue:push(item)
  self.size = self.size + 1
  local at = self.size
  while at > 1 and self.less(item, self[at // 2]) do
    self[at], at = self[at // 2], at // 2
  end
  self[at] = item
end

function Queue:pop()
  local first, last = self[1], self[self.size]
  self[self.size] = nil
  self.size = self.size - 1
  local at = 1
  while at << 1 <= self.size do
    local child = at << 1
    if child < self.size and self.less(self[child + 1], self[child]) then
      child = child + 1
    end
    if not self.less(self[child], last) then break end
    self[at], at = self[child], child
  end
  if self.size > 0 then self[at] = last end
  return first
end

-- Each line of the text names two towns and the distance between them.
local function read_roads(text)
  local roads = {}
  local function add(from, to, length)
    roads[from] = roads[from] or {}
    table.insert(roads[from], { to = to, length = tonumber(length) })
  end
  for from, to, length in text:gmatch "(%a+)%s+(%a+)%s+([%d.]+)" do
    add(from, to, length)
    add(to, from, length)
  end
  return roads
end

local function distances(roads, start)
  local known, waiting = {}, Queue.new(function(a, b) return a.far < b.far end)
  waiting:push { town = start, far = 0.0 }
  repeat
    local step <const> = waiting:pop()
    if known[step.town] then goto continue end
    known[step.town] = step.far
    for i = 1, #roads[step.town] do
      local road = roads[step.town][i]
      waiting:push { town = road.to, far = step.far + road.length }
    end
    ::continue::
  until waiting.size == 0
  return known
end

local found = distances(read_roads [==[
  Ash Birch 7.5    Ash Cedar 9    Birch Cedar 1
  Cedar Elm 11     Birch Elm 15
]==], "Ash")

for _, town in ipairs { "Birch", "Cedar", "Elm", "Fir" } do
  local far = found[town]
  if far == nil then
    print(town .. " cannot be reached")
  elseif far >= 1e1 then
    print(("%s is far: %.1f"):format(town, far))
  else
    io.write(town, ' is near:\t', far, "\n")
  end
end

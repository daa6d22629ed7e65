Maximize
 gain: x + 2 y + 3 z - s - t + 0 b
Subject To
 room: x + y + z + s + t <= 12
 shut: b = 0 -> x + y <= 2
 tied: b = 1 -> x - 2 z = 1
 band: b = 1 -> 3 <= s + t <= 9
Bounds
 2 <= s <= 7
 t >= 2
Binary
 b
General
 t
Semi-continuous
 s t
SOS
 one: S1:: x:1 y:2
 two: S2:: z:1.5 x:-1
  y:20
End

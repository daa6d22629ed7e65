\ Every kind of logical constraint. The optimum would be better without any one of them.
Maximize
 gain: 3 x + 2 y - 4 b - 2 s - 3 t + 5 p1 + p2 + 2 p3 + 4 p4 + 2 q1 + 3 q2 + q3 + 2 q4
Subject To
 need: s + t >= 1
 spare: t >= 0.5
 heat: s >= 0.5
 shut: b = 0 -> x + y <= 2
 tied: b = 1 -> x - y = 1
Bounds
 x <= 4
 y <= 5
 1.5 <= s <= 7
 2 <= t <= 6
 p1 <= 1
 p2 <= 1
 p3 <= 1
 p4 <= 1
 -1 <= q1 <= 1
 q2 <= 1
 q3 <= 1
 q4 <= 1
Binary
 b
General
 t
Semi-continuous
 s t
SOS
 curve: S2:: p1:1 p2:2 p3:3 p4:4
 pick: S1:: q1:1 q2:2 q3:3 q4:4
End

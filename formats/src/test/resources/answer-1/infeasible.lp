Minimize
 x
Subject To
 low: 2 x + 2 y >= 9
 high: x <= 1
Bounds
 y <= 3
End

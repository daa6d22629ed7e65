\* Problem: dryer *\

Minimize
 obj: + x(1) - 3 x(2)
\* constant term = -6 *\

Subject To
 r_1: + x(1) + x(2) - ~r_1 = 2
 none: 0 x(1) >= -1

Bounds
 0 <= ~r_1 <= 5
 -Inf <= x(2) <= 8

End

maximize
obj: -3 + 2 x_1_ - 1.0e-5 _e
subject to
c1: 0 <= 1
c2: -2 <= -1 x_1_ + 1 _e <= 7
c3: -inf <= 1 x_1_ <= inf
c4: -1 <= 0 <= 1
Bounds
-infinity <= x_1_ <= 5
_e free
End

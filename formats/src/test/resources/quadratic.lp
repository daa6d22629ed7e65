\ Three funds, and the variance of their mix
Minimize
 risk: - 0.5 fund[1] + [ 4 fund[1] ^ 2 - 2 fund[1] * fund[2]
   + 3 fund[2]^2 + 0.25 cash^2 ] / 2 + 1
Subject To
 all: fund[1] + fund[2] + cash = 1
Bounds
 cash <= 0.5
End

c Problem:    model
s bas 3 3 f f 84
i 1 b 83.9999999999999 0
i 2 u 12 6
i 3 b 12 0
j 1 b 8 0
j 2 u 4 3
j 3 ? 0 -7
e o f

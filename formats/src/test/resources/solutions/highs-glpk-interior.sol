c Problem:    model
s bas 3 3 f f 84
i 1  12 6
i 2  12 0
i 3 b 84 0
j 1  8 0
j 2  4 3
j 3  0 -7
e o f

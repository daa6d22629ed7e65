c Problem:    
c Status:     OPTIMAL
c
s bas 2 3 f f 84
i 1 u 12 6
i 2 b 12 0
j 1 b 8 0
j 2 u 4 3
j 3 l 0 -7
e o f

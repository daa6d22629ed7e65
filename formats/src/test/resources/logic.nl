g3 1 1 0
 6 1 1 0 0 2
 0 0
 0 0
 0 0 0
 0 0 0 1
 1 0 0 0 0
 2 1
 0 0
 0 0 0 0 0
S0 5 sosno
0 -1
1 -1
2 -1
3 2
4 2
S4 2 ref
1 2.5
2 1.5
C0
n0
L0	#shift
o72
o24
v5
n1
o23
o0
v0
v1
n4
o21
o28
v2
n1
o24
o2
n2
v3
v4
L1
o20
o34
o24
v5
n0
o28
n7
v1
O0 1
n0
r
1 9	#room
b
2 0	#x
2 0	#y
2 0	#z
2 0	#u
2 0	#w
0 0 1	#b
J0 2
0 1
2 1
G0 1
0 1

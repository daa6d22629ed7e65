3 2 : Number of columns and rows for primal or dual solution or basis
T Primal solution
T Dual solution
T Basis
Columns
8 0 1
4 3 2
0 -7 0
Rows
12 6 2
12 0 1

Model status
Optimal

# Primal solution values
Feasible
Objective 84
# Columns 3
tea 8
mix(1,2) 4
jam 0
# Rows 2
pot 12
cup 12

# Dual solution values
Feasible
# Columns 3
tea 0
mix(1,2) 3
jam -7
# Rows 2
pot 6
cup 0

# Basis
HiGHS_basis_file v2
Valid
# Columns 3
tea 1
mix(1,2) 2
jam 0
# Rows 2
pot 2
cup 1

# Ranging
Valid
Objective 84

# Cost ranging
tea 60 0 3.75 90

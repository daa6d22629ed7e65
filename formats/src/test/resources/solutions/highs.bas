HiGHS_basis_file v2
Valid
# Columns 3
tea 1
mix(1,2) 2
jam 0
# Rows 2
pot 2
cup 1

HiGHS v1
Valid
# Columns 3
1 2 0 
# Rows 2
2 1 

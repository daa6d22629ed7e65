Model status
Optimal

# Primal solution values
Feasible
Objective 84
# Columns -2
tea 8 0
mix(1,2) 4 1

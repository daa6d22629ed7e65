# Solution for model tea
# Objective value = 8.4e+01
tea 8.0000000000000000e+00
mix(1,2) 4
jam 0

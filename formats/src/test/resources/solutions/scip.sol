solution status: optimal solution found
objective value:                84
tea                   16/2 	(obj:3)
mix(1,2)                 4 	(obj:15)

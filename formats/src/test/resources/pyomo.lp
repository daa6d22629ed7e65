\* Source Pyomo model name=unknown *\

min 
cost:
+0.03 x(a_1)
-1 y
+12.0 ONE_VAR_CONSTANT

s.t.

r_l_mix(a)_:
+1 x(a_1)
-2.5 y
>= -2

r_u_mix(a)_:
+1 x(a_1)
-2.5 y
<= 6

c_e_ONE_VAR_CONSTANT: 
ONE_VAR_CONSTANT = 1.0

bounds
   0 <= x(a_1) <= +inf
   -inf <= y <= 4
end

\* shifts *\
Maximize
total_gain: bounds - 2 end + run_('a_b',_08:30)
Subject To
_C1: end >= -1.5e-07
_dummy: __dummy = 0
shift:_early_<=_5:
 - at_09:15 + bounds
 + run_('a_b',_08:30) <= 5
st: end - free >= 1
Bounds
 __dummy = 0
 -1 <= at_09:15 <= 3
 bounds = 2
 end free
 -inf <= free <= 3
 run_('a_b',_08:30) <= 4
End

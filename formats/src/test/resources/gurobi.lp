\ Model two ports
\ LP format - for model browsing. Use MPS format to capture full model detail.
Maximize
  3 ship[a-b,-1] + eta-0-1 - 1e+06 2nd
   + a->b + 7 Constant
Subject To
 D**2_<=_cap[0]:
   ship[a-b,-1] + 2 eta-0-1 <= 9
 day one: - 2nd + a->b + t:1
   >= -6
 R2: <= 0
Bounds
 -infinity <= ship[a-b,-1] <= 3
 eta-0-1<=4
 2nd free
 a->b <= 2
 t:1 >= 1
 Constant = 1
End

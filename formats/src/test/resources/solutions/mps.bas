NAME          TEA
* Only what differs from the slack basis.
 XU tea       pot
 UL mix(1,2)
ENDATA

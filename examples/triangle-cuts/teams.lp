\ Two teams of 18 people, red and blue, that part the most rivalry. The rivalries are made up.
Maximize
 parted: 2 apart_1_2 + 8 apart_1_3 + 7 apart_1_5 + 1 apart_1_7 + 1 apart_1_9 + 4 apart_1_11 + 2 apart_1_12
   + 1 apart_1_14 + 7 apart_1_16 + 8 apart_2_4 + 6 apart_2_6 + 4 apart_2_7 + 9 apart_2_11 + 5 apart_2_13
   + 6 apart_2_14 + 7 apart_2_17 + 4 apart_2_18 + 8 apart_3_4 + 1 apart_3_6 + 7 apart_3_7 + 3 apart_3_8
   + 6 apart_3_9 + 9 apart_3_10 + 3 apart_3_11 + 7 apart_3_12 + 1 apart_3_13 + 5 apart_3_14 + 7 apart_3_17
   + 4 apart_4_5 + 9 apart_4_8 + 9 apart_4_9 + 6 apart_4_10 + 5 apart_4_11 + 9 apart_4_15 + 9 apart_4_17
   + 1 apart_4_18 + 6 apart_5_6 + 4 apart_5_7 + 6 apart_5_9 + 1 apart_5_10 + 6 apart_5_11 + 1 apart_5_12
   + 3 apart_5_15 + 2 apart_6_8 + 1 apart_6_9 + 5 apart_6_10 + 2 apart_6_11 + 5 apart_6_13 + 3 apart_6_14
   + 3 apart_6_15 + 6 apart_6_18 + 2 apart_7_8 + 7 apart_7_9 + 4 apart_7_10 + 5 apart_7_11 + 4 apart_7_13
   + 1 apart_7_15 + 7 apart_7_16 + 3 apart_7_17 + 9 apart_7_18 + 4 apart_8_10 + 9 apart_8_14 + 6 apart_8_16
   + 5 apart_8_18 + 4 apart_9_10 + 2 apart_9_12 + 5 apart_9_13 + 5 apart_9_15 + 9 apart_9_16 + 4 apart_9_18
   + 3 apart_10_12 + 4 apart_10_17 + 4 apart_10_18 + 7 apart_11_12 + 8 apart_11_13 + 7 apart_11_14
   + 8 apart_11_15 + 7 apart_11_16 + 4 apart_11_18 + 3 apart_12_15 + 4 apart_12_16 + 2 apart_12_17
   + 9 apart_13_15 + 9 apart_13_16 + 1 apart_13_17 + 3 apart_13_18 + 9 apart_14_15 + 6 apart_14_16
   + 6 apart_15_16 + 4 apart_15_17
Subject To
 some_1_2: apart_1_2 - red_1 - red_2 <= 0
 notboth_1_2: apart_1_2 + red_1 + red_2 <= 2
 some_1_3: apart_1_3 - red_1 - red_3 <= 0
 notboth_1_3: apart_1_3 + red_1 + red_3 <= 2
 some_1_5: apart_1_5 - red_1 - red_5 <= 0
 notboth_1_5: apart_1_5 + red_1 + red_5 <= 2
 some_1_7: apart_1_7 - red_1 - red_7 <= 0
 notboth_1_7: apart_1_7 + red_1 + red_7 <= 2
 some_1_9: apart_1_9 - red_1 - red_9 <= 0
 notboth_1_9: apart_1_9 + red_1 + red_9 <= 2
 some_1_11: apart_1_11 - red_1 - red_11 <= 0
 notboth_1_11: apart_1_11 + red_1 + red_11 <= 2
 some_1_12: apart_1_12 - red_1 - red_12 <= 0
 notboth_1_12: apart_1_12 + red_1 + red_12 <= 2
 some_1_14: apart_1_14 - red_1 - red_14 <= 0
 notboth_1_14: apart_1_14 + red_1 + red_14 <= 2
 some_1_16: apart_1_16 - red_1 - red_16 <= 0
 notboth_1_16: apart_1_16 + red_1 + red_16 <= 2
 some_2_4: apart_2_4 - red_2 - red_4 <= 0
 notboth_2_4: apart_2_4 + red_2 + red_4 <= 2
 some_2_6: apart_2_6 - red_2 - red_6 <= 0
 notboth_2_6: apart_2_6 + red_2 + red_6 <= 2
 some_2_7: apart_2_7 - red_2 - red_7 <= 0
 notboth_2_7: apart_2_7 + red_2 + red_7 <= 2
 some_2_11: apart_2_11 - red_2 - red_11 <= 0
 notboth_2_11: apart_2_11 + red_2 + red_11 <= 2
 some_2_13: apart_2_13 - red_2 - red_13 <= 0
 notboth_2_13: apart_2_13 + red_2 + red_13 <= 2
 some_2_14: apart_2_14 - red_2 - red_14 <= 0
 notboth_2_14: apart_2_14 + red_2 + red_14 <= 2
 some_2_17: apart_2_17 - red_2 - red_17 <= 0
 notboth_2_17: apart_2_17 + red_2 + red_17 <= 2
 some_2_18: apart_2_18 - red_2 - red_18 <= 0
 notboth_2_18: apart_2_18 + red_2 + red_18 <= 2
 some_3_4: apart_3_4 - red_3 - red_4 <= 0
 notboth_3_4: apart_3_4 + red_3 + red_4 <= 2
 some_3_6: apart_3_6 - red_3 - red_6 <= 0
 notboth_3_6: apart_3_6 + red_3 + red_6 <= 2
 some_3_7: apart_3_7 - red_3 - red_7 <= 0
 notboth_3_7: apart_3_7 + red_3 + red_7 <= 2
 some_3_8: apart_3_8 - red_3 - red_8 <= 0
 notboth_3_8: apart_3_8 + red_3 + red_8 <= 2
 some_3_9: apart_3_9 - red_3 - red_9 <= 0
 notboth_3_9: apart_3_9 + red_3 + red_9 <= 2
 some_3_10: apart_3_10 - red_3 - red_10 <= 0
 notboth_3_10: apart_3_10 + red_3 + red_10 <= 2
 some_3_11: apart_3_11 - red_3 - red_11 <= 0
 notboth_3_11: apart_3_11 + red_3 + red_11 <= 2
 some_3_12: apart_3_12 - red_3 - red_12 <= 0
 notboth_3_12: apart_3_12 + red_3 + red_12 <= 2
 some_3_13: apart_3_13 - red_3 - red_13 <= 0
 notboth_3_13: apart_3_13 + red_3 + red_13 <= 2
 some_3_14: apart_3_14 - red_3 - red_14 <= 0
 notboth_3_14: apart_3_14 + red_3 + red_14 <= 2
 some_3_17: apart_3_17 - red_3 - red_17 <= 0
 notboth_3_17: apart_3_17 + red_3 + red_17 <= 2
 some_4_5: apart_4_5 - red_4 - red_5 <= 0
 notboth_4_5: apart_4_5 + red_4 + red_5 <= 2
 some_4_8: apart_4_8 - red_4 - red_8 <= 0
 notboth_4_8: apart_4_8 + red_4 + red_8 <= 2
 some_4_9: apart_4_9 - red_4 - red_9 <= 0
 notboth_4_9: apart_4_9 + red_4 + red_9 <= 2
 some_4_10: apart_4_10 - red_4 - red_10 <= 0
 notboth_4_10: apart_4_10 + red_4 + red_10 <= 2
 some_4_11: apart_4_11 - red_4 - red_11 <= 0
 notboth_4_11: apart_4_11 + red_4 + red_11 <= 2
 some_4_15: apart_4_15 - red_4 - red_15 <= 0
 notboth_4_15: apart_4_15 + red_4 + red_15 <= 2
 some_4_17: apart_4_17 - red_4 - red_17 <= 0
 notboth_4_17: apart_4_17 + red_4 + red_17 <= 2
 some_4_18: apart_4_18 - red_4 - red_18 <= 0
 notboth_4_18: apart_4_18 + red_4 + red_18 <= 2
 some_5_6: apart_5_6 - red_5 - red_6 <= 0
 notboth_5_6: apart_5_6 + red_5 + red_6 <= 2
 some_5_7: apart_5_7 - red_5 - red_7 <= 0
 notboth_5_7: apart_5_7 + red_5 + red_7 <= 2
 some_5_9: apart_5_9 - red_5 - red_9 <= 0
 notboth_5_9: apart_5_9 + red_5 + red_9 <= 2
 some_5_10: apart_5_10 - red_5 - red_10 <= 0
 notboth_5_10: apart_5_10 + red_5 + red_10 <= 2
 some_5_11: apart_5_11 - red_5 - red_11 <= 0
 notboth_5_11: apart_5_11 + red_5 + red_11 <= 2
 some_5_12: apart_5_12 - red_5 - red_12 <= 0
 notboth_5_12: apart_5_12 + red_5 + red_12 <= 2
 some_5_15: apart_5_15 - red_5 - red_15 <= 0
 notboth_5_15: apart_5_15 + red_5 + red_15 <= 2
 some_6_8: apart_6_8 - red_6 - red_8 <= 0
 notboth_6_8: apart_6_8 + red_6 + red_8 <= 2
 some_6_9: apart_6_9 - red_6 - red_9 <= 0
 notboth_6_9: apart_6_9 + red_6 + red_9 <= 2
 some_6_10: apart_6_10 - red_6 - red_10 <= 0
 notboth_6_10: apart_6_10 + red_6 + red_10 <= 2
 some_6_11: apart_6_11 - red_6 - red_11 <= 0
 notboth_6_11: apart_6_11 + red_6 + red_11 <= 2
 some_6_13: apart_6_13 - red_6 - red_13 <= 0
 notboth_6_13: apart_6_13 + red_6 + red_13 <= 2
 some_6_14: apart_6_14 - red_6 - red_14 <= 0
 notboth_6_14: apart_6_14 + red_6 + red_14 <= 2
 some_6_15: apart_6_15 - red_6 - red_15 <= 0
 notboth_6_15: apart_6_15 + red_6 + red_15 <= 2
 some_6_18: apart_6_18 - red_6 - red_18 <= 0
 notboth_6_18: apart_6_18 + red_6 + red_18 <= 2
 some_7_8: apart_7_8 - red_7 - red_8 <= 0
 notboth_7_8: apart_7_8 + red_7 + red_8 <= 2
 some_7_9: apart_7_9 - red_7 - red_9 <= 0
 notboth_7_9: apart_7_9 + red_7 + red_9 <= 2
 some_7_10: apart_7_10 - red_7 - red_10 <= 0
 notboth_7_10: apart_7_10 + red_7 + red_10 <= 2
 some_7_11: apart_7_11 - red_7 - red_11 <= 0
 notboth_7_11: apart_7_11 + red_7 + red_11 <= 2
 some_7_13: apart_7_13 - red_7 - red_13 <= 0
 notboth_7_13: apart_7_13 + red_7 + red_13 <= 2
 some_7_15: apart_7_15 - red_7 - red_15 <= 0
 notboth_7_15: apart_7_15 + red_7 + red_15 <= 2
 some_7_16: apart_7_16 - red_7 - red_16 <= 0
 notboth_7_16: apart_7_16 + red_7 + red_16 <= 2
 some_7_17: apart_7_17 - red_7 - red_17 <= 0
 notboth_7_17: apart_7_17 + red_7 + red_17 <= 2
 some_7_18: apart_7_18 - red_7 - red_18 <= 0
 notboth_7_18: apart_7_18 + red_7 + red_18 <= 2
 some_8_10: apart_8_10 - red_8 - red_10 <= 0
 notboth_8_10: apart_8_10 + red_8 + red_10 <= 2
 some_8_14: apart_8_14 - red_8 - red_14 <= 0
 notboth_8_14: apart_8_14 + red_8 + red_14 <= 2
 some_8_16: apart_8_16 - red_8 - red_16 <= 0
 notboth_8_16: apart_8_16 + red_8 + red_16 <= 2
 some_8_18: apart_8_18 - red_8 - red_18 <= 0
 notboth_8_18: apart_8_18 + red_8 + red_18 <= 2
 some_9_10: apart_9_10 - red_9 - red_10 <= 0
 notboth_9_10: apart_9_10 + red_9 + red_10 <= 2
 some_9_12: apart_9_12 - red_9 - red_12 <= 0
 notboth_9_12: apart_9_12 + red_9 + red_12 <= 2
 some_9_13: apart_9_13 - red_9 - red_13 <= 0
 notboth_9_13: apart_9_13 + red_9 + red_13 <= 2
 some_9_15: apart_9_15 - red_9 - red_15 <= 0
 notboth_9_15: apart_9_15 + red_9 + red_15 <= 2
 some_9_16: apart_9_16 - red_9 - red_16 <= 0
 notboth_9_16: apart_9_16 + red_9 + red_16 <= 2
 some_9_18: apart_9_18 - red_9 - red_18 <= 0
 notboth_9_18: apart_9_18 + red_9 + red_18 <= 2
 some_10_12: apart_10_12 - red_10 - red_12 <= 0
 notboth_10_12: apart_10_12 + red_10 + red_12 <= 2
 some_10_17: apart_10_17 - red_10 - red_17 <= 0
 notboth_10_17: apart_10_17 + red_10 + red_17 <= 2
 some_10_18: apart_10_18 - red_10 - red_18 <= 0
 notboth_10_18: apart_10_18 + red_10 + red_18 <= 2
 some_11_12: apart_11_12 - red_11 - red_12 <= 0
 notboth_11_12: apart_11_12 + red_11 + red_12 <= 2
 some_11_13: apart_11_13 - red_11 - red_13 <= 0
 notboth_11_13: apart_11_13 + red_11 + red_13 <= 2
 some_11_14: apart_11_14 - red_11 - red_14 <= 0
 notboth_11_14: apart_11_14 + red_11 + red_14 <= 2
 some_11_15: apart_11_15 - red_11 - red_15 <= 0
 notboth_11_15: apart_11_15 + red_11 + red_15 <= 2
 some_11_16: apart_11_16 - red_11 - red_16 <= 0
 notboth_11_16: apart_11_16 + red_11 + red_16 <= 2
 some_11_18: apart_11_18 - red_11 - red_18 <= 0
 notboth_11_18: apart_11_18 + red_11 + red_18 <= 2
 some_12_15: apart_12_15 - red_12 - red_15 <= 0
 notboth_12_15: apart_12_15 + red_12 + red_15 <= 2
 some_12_16: apart_12_16 - red_12 - red_16 <= 0
 notboth_12_16: apart_12_16 + red_12 + red_16 <= 2
 some_12_17: apart_12_17 - red_12 - red_17 <= 0
 notboth_12_17: apart_12_17 + red_12 + red_17 <= 2
 some_13_15: apart_13_15 - red_13 - red_15 <= 0
 notboth_13_15: apart_13_15 + red_13 + red_15 <= 2
 some_13_16: apart_13_16 - red_13 - red_16 <= 0
 notboth_13_16: apart_13_16 + red_13 + red_16 <= 2
 some_13_17: apart_13_17 - red_13 - red_17 <= 0
 notboth_13_17: apart_13_17 + red_13 + red_17 <= 2
 some_13_18: apart_13_18 - red_13 - red_18 <= 0
 notboth_13_18: apart_13_18 + red_13 + red_18 <= 2
 some_14_15: apart_14_15 - red_14 - red_15 <= 0
 notboth_14_15: apart_14_15 + red_14 + red_15 <= 2
 some_14_16: apart_14_16 - red_14 - red_16 <= 0
 notboth_14_16: apart_14_16 + red_14 + red_16 <= 2
 some_15_16: apart_15_16 - red_15 - red_16 <= 0
 notboth_15_16: apart_15_16 + red_15 + red_16 <= 2
 some_15_17: apart_15_17 - red_15 - red_17 <= 0
 notboth_15_17: apart_15_17 + red_15 + red_17 <= 2
Binary
 red_1 red_2 red_3 red_4 red_5 red_6 red_7 red_8 red_9 red_10 red_11 red_12 red_13 red_14 red_15 red_16 red_17
   red_18 apart_1_2 apart_1_3 apart_1_5 apart_1_7 apart_1_9 apart_1_11 apart_1_12 apart_1_14 apart_1_16
   apart_2_4 apart_2_6 apart_2_7 apart_2_11 apart_2_13 apart_2_14 apart_2_17 apart_2_18 apart_3_4 apart_3_6
   apart_3_7 apart_3_8 apart_3_9 apart_3_10 apart_3_11 apart_3_12 apart_3_13 apart_3_14 apart_3_17 apart_4_5
   apart_4_8 apart_4_9 apart_4_10 apart_4_11 apart_4_15 apart_4_17 apart_4_18 apart_5_6 apart_5_7 apart_5_9
   apart_5_10 apart_5_11 apart_5_12 apart_5_15 apart_6_8 apart_6_9 apart_6_10 apart_6_11 apart_6_13 apart_6_14
   apart_6_15 apart_6_18 apart_7_8 apart_7_9 apart_7_10 apart_7_11 apart_7_13 apart_7_15 apart_7_16 apart_7_17
   apart_7_18 apart_8_10 apart_8_14 apart_8_16 apart_8_18 apart_9_10 apart_9_12 apart_9_13 apart_9_15
   apart_9_16 apart_9_18 apart_10_12 apart_10_17 apart_10_18 apart_11_12 apart_11_13 apart_11_14 apart_11_15
   apart_11_16 apart_11_18 apart_12_15 apart_12_16 apart_12_17 apart_13_15 apart_13_16 apart_13_17 apart_13_18
   apart_14_15 apart_14_16 apart_15_16 apart_15_17
End

# Objective value = 1.126714
oats 0.9
milk 2.7
almonds 0.27238
berries 0.5

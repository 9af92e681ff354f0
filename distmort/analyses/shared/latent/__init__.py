"""What `smooth` and `multilevel` share.

options   the options of both
layout    which block holds each area, and which row of the result each series goes to
panels    a block's counts as arrays
tasks     one task, or one for each block
driver    Newton steps and posterior draws as tasks
pooling   draws summed over the areas of a group, a few groups at a time
life      life tables of draws
results   the rows of the tables that both give
"""

"""PuLP through the farkas on the PATH."""

import os
import subprocess
import tempfile
import unittest
import warnings
from fractions import Fraction

import pulp
from farkas_pulp import FARKAS_CMD


class PulpTest(unittest.TestCase):
    def setUp(self):
        # These tests keep to the calls that every PuLP from 2.6 on has.
        warnings.simplefilter("ignore", DeprecationWarning)
        self.solver = FARKAS_CMD(msg=False)
        self.lp = pulp.LpProblem("bakery", pulp.LpMaximize)
        self.bread = pulp.LpVariable("bread", 0)
        self.cake = pulp.LpVariable("cake", 0, 4)
        self.lp += 21 * self.bread + 45 * self.cake + 1
        self.oven = 0.7 * self.bread + Fraction(4, 3) * self.cake <= 16
        self.lp += self.oven, "oven"
        self.lp += self.bread + self.cake >= 1

    def test_an_optimum_has_floats_for_pulp_and_fractions_besides(self):
        self.assertEqual(pulp.LpStatusOptimal, self.lp.solve(self.solver))
        self.assertEqual(320 / 21, self.bread.value())
        self.assertEqual((30, 0, 5), (self.oven.pi, self.oven.slack, self.cake.dj))
        self.assertAlmostEqual(501, pulp.value(self.lp.objective))
        exact = self.solver.exact
        self.assertEqual(501, exact.objective)
        self.assertEqual(Fraction(320, 21), exact.value(self.bread))
        self.assertIsInstance(exact.dual(self.oven), Fraction)
        self.assertEqual((30, 0), (exact.dual("oven"), exact.dual("_C1")))
        self.assertEqual(Fraction(-383, 21), exact.slack("_C1"))

    def test_a_dual_is_a_rate_of_change_when_minimising_too(self):
        self.lp.sense = pulp.LpMinimize
        self.lp.solve(self.solver)
        self.assertEqual(21, self.solver.exact.dual("_C1"))
        self.assertEqual(24, self.cake.dj)

    def test_infeasible_leaves_no_values_of_the_solve_before(self):
        self.lp.solve(self.solver)
        self.lp += self.bread >= 23, "orders"
        self.assertEqual(pulp.LpStatusInfeasible, self.lp.solve(self.solver))
        self.assertEqual((None, None), (self.bread.value(), self.oven.pi))
        self.assertGreater(self.solver.exact.multiplier("orders"), 0)
        self.assertLess(self.solver.exact.multiplier(self.oven), 0)

    def test_unbounded(self):
        self.cake.lowBound = None
        self.lp.setObjective(self.bread + 0)
        self.lp.objective[self.cake] = 0
        self.oven.sense = pulp.LpConstraintGE
        self.assertEqual(pulp.LpStatusUnbounded, self.lp.solve(self.solver))
        self.assertGreater(self.solver.exact.ray("bread"), 0)

    def test_stopped(self):
        solver = FARKAS_CMD(msg=False, timeLimit=0).copy()
        self.assertEqual(pulp.LpStatusNotSolved, self.lp.solve(solver))
        self.assertEqual("stopped", solver.exact.status)

    def test_integers_count_unless_mip_is_false(self):
        self.bread.cat = pulp.LpInteger
        solver = FARKAS_CMD(msg=False, gapRel=0).copy()
        self.assertEqual(pulp.LpStatusOptimal, self.lp.solve(solver))
        self.assertEqual(16, solver.exact.value(self.bread))
        self.assertIsNone(solver.exact.reduced_cost(self.bread))
        self.assertIsNone(self.bread.dj)
        self.lp.solve(FARKAS_CMD(msg=False, mip=False))
        self.assertEqual(320 / 21, self.bread.value())

    def test_a_set_of_type_1_counts_unless_mip_is_false(self):
        self.lp.sos1["one"] = {self.bread: 1, self.cake: 2}
        self.assertEqual(pulp.LpStatusOptimal, self.lp.solve(self.solver))
        self.assertEqual((481, 0), (self.solver.exact.objective, self.cake.value()))
        self.assertIsNone(self.oven.pi)
        self.lp.solve(FARKAS_CMD(msg=False, mip=False))
        self.assertEqual(4, self.cake.value())

    def test_a_set_of_type_2_goes_by_weight_and_may_have_its_own_variables(self):
        gap = pulp.LpVariable("S1", 0, 1)
        self.lp.sos2[0] = {self.bread: 1, self.cake: Fraction(5, 3), gap: 2}
        self.lp.solve(self.solver)
        self.assertEqual((501, 0), (self.solver.exact.objective, gap.value()))
        self.lp.sos2[0][gap] = 1.5
        self.lp.solve(self.solver)
        self.assertEqual(481, self.solver.exact.objective)
        self.lp.sos2[0][gap] = 1
        with self.assertRaisesRegex(pulp.PulpSolverError, "the same weight"):
            self.lp.solve(self.solver)
        self.lp.sos2[0] = {pulp.LpVariable("cake"): 1}
        with self.assertRaisesRegex(pulp.PulpSolverError, "two variables are named"):
            self.lp.solve(self.solver)

    def test_the_sets_of_pulps_own_lp_file_are_read(self):
        lp = pulp.LpProblem("choice", pulp.LpMaximize)
        lp += self.bread + self.cake
        lp += self.bread <= 5
        lp.sos1["one"] = {self.bread: 1, self.cake: 2}
        with tempfile.TemporaryDirectory() as folder:
            file = os.path.join(folder, "choice.lp")
            lp.writeLP(file)
            report = subprocess.check_output(["farkas", "solve", file], text=True)
        self.assertIn("1 set", report)
        self.assertNotIn("cake", report)

    def test_every_digit_and_any_name_survive(self):
        lp = pulp.LpProblem("odd")
        names = ["$", "*x", "1", "caf\u00e9", "tab\there", "MARKER", "RHS"]
        bounds = [0.1 + 0.2, -1e-300, 10**20 + 1, Fraction(7**6000 + 1, 7**6000)]
        variables = [pulp.LpVariable(name) for name in names]
        lp += pulp.lpSum(variables)
        for place, variable in enumerate(variables):
            lp += variable >= -1, variable.name
            variable.lowBound = bounds[place % len(bounds)]
        lp.solve(self.solver)
        values = [self.solver.exact.value(variable) for variable in variables[:4]]
        expected = [Fraction("0.30000000000000004"), Fraction(-1, 10**300), *bounds[2:]]
        self.assertTrue(values == expected)

    def test_no_objective_is_needed_and_no_file_is_left(self):
        self.lp.objective = None
        with tempfile.TemporaryDirectory() as folder:
            self.solver.tmpDir = folder
            self.assertEqual(pulp.LpStatusOptimal, self.lp.solve(self.solver))
            self.assertEqual([], os.listdir(folder))

    def test_a_missing_command_is_named(self):
        solver = FARKAS_CMD(path="no-such-farkas")
        self.assertFalse(solver.available())
        with self.assertRaisesRegex(pulp.PulpSolverError, "no-such-farkas"):
            self.lp.solve(solver)


if __name__ == "__main__":
    unittest.main()

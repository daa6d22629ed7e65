"""Pyomo through the farkas on the PATH."""

import unittest

import pyomo.environ as pyo
from pyomo.common.errors import ApplicationError
from pyomo.common.log import LoggingIntercept


class PyomoTest(unittest.TestCase):
    def setUp(self):
        self.solver = pyo.SolverFactory("asl:farkas")
        self.model = m = pyo.ConcreteModel()
        m.bread = pyo.Var(bounds=(0, None))
        m.cake = pyo.Var(bounds=(0, 4))
        m.gain = pyo.Objective(expr=21 * m.bread + 45 * m.cake + 1, sense=pyo.maximize)
        m.oven = pyo.Constraint(expr=0.7 * m.bread + 1.25 * m.cake <= 16)
        m.orders = pyo.Constraint(expr=(1, m.bread + m.cake, None))
        for name in ("dual", "ipopt_zU_out", "dunbdd"):
            m.add_component(name, pyo.Suffix(direction=pyo.Suffix.IMPORT))

    def ends(self, **options):
        with LoggingIntercept():
            results = self.solver.solve(self.model, **options)
        return str(results.solver.termination_condition)

    def refusal(self):
        with LoggingIntercept() as log, self.assertRaises(ApplicationError):
            self.solver.solve(self.model, symbolic_solver_labels=True)
        return log.getvalue()

    def test_optimal_with_duals(self):
        m = self.model
        self.assertTrue(self.solver.available())
        self.assertEqual("optimal", self.ends())
        self.assertEqual((110 / 7, 4), (m.bread.value, m.cake.value))
        self.assertEqual((30, 0), (m.dual[m.oven], m.dual[m.orders]))
        self.assertEqual(7.5, m.ipopt_zU_out[m.cake])
        m.gain.sense = pyo.minimize
        self.assertEqual("optimal", self.ends())
        self.assertEqual((0, 21), (m.dual[m.oven], m.dual[m.orders]))

    def test_quadratic_with_a_shared_expression(self):
        m = self.model
        m.gap = pyo.Expression(expr=(m.bread - 30) ** 2)
        m.gain.expr = -m.gap - 2 * m.gap - (m.cake + 1) * m.cake / 3
        self.assertEqual("optimal", self.ends())
        self.assertEqual((160 / 7, 0), (m.bread.value, m.cake.value))
        self.assertEqual(3000 / 49, m.dual[m.oven])

    def test_infeasible(self):
        m = self.model
        m.bread.setlb(23)
        self.assertEqual("infeasible", self.ends())
        self.assertLess(m.dunbdd[m.oven], 0)

    def test_unbounded(self):
        self.model.oven.deactivate()
        self.assertEqual("unbounded", self.ends())

    def test_stopped(self):
        self.solver.options["time_limit"] = 0
        self.assertEqual("maxIterations", self.ends(load_solutions=False))

    def test_nonlinear_is_refused_by_name(self):
        m = self.model
        m.growth = pyo.Constraint(expr=pyo.exp(m.cake) <= 9)
        self.assertIn("constraint 'growth' is nonlinear: it has exp", self.refusal())

    def test_integers_count_unless_relaxed(self):
        m = self.model
        m.bread.domain = pyo.Integers
        self.assertEqual("optimal", self.ends())
        self.assertEqual((16, 3.84), (m.bread.value, m.cake.value))
        self.assertEqual("optimal", self.ends(options={"relax": True}))
        self.assertEqual(110 / 7, m.bread.value)

    def test_a_default_piecewise_function_is_followed_exactly(self):
        m = self.model
        m.fuel = pyo.Var()
        m.curve = pyo.Piecewise(
            m.fuel,
            m.cake,
            pw_pts=[0, 1, 3, 4],
            f_rule=[0, 10, 12, 40],
            pw_constr_type="EQ",
        )
        m.cake.fix(0.5)
        m.gain.expr -= m.fuel
        self.assertEqual("optimal", self.ends())
        self.assertEqual(5, m.fuel.value)
        self.assertEqual("optimal", self.ends(options={"relax": True}))
        self.assertEqual(2, m.fuel.value)
        m.cake.unfix()
        self.assertEqual("optimal", self.ends())
        self.assertEqual((3, 12), (m.cake.value, m.fuel.value))

    def test_sets_of_both_types_go_by_weight(self):
        m = pyo.ConcreteModel()
        m.x = pyo.Var(range(3), bounds=(0, 1))
        m.y = pyo.Var(range(2), bounds=(0, 1))
        m.gain = pyo.Objective(
            expr=4 * m.x[0] + 3 * m.x[1] + m.x[2] + m.y[0] + 2 * m.y[1],
            sense=pyo.maximize,
        )
        m.two = pyo.SOSConstraint(var=m.x, sos=2, weights={0: 0, 1: 2.5, 2: 1.5})
        m.one = pyo.SOSConstraint(var=m.y, sos=1)
        self.model = m
        self.assertEqual("optimal", self.ends())
        self.assertEqual([1, 0, 1, 0, 1], [v.value for v in (*m.x[:], *m.y[:])])


if __name__ == "__main__":
    unittest.main()

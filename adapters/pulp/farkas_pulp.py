"""Farkas as a solver for PuLP, with exact results.

    solver = FARKAS_CMD()
    problem.solve(solver)
    solver.exact.objective, solver.exact.value(x), solver.exact.dual("oven")

A float counts as the decimal that Python prints for it, so 0.1 is 1/10.
An int, a Fraction or a Decimal counts as it is.
"""

from __future__ import annotations

import json
import math
import numbers
import shutil
import subprocess
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

import pulp

__all__ = ["FARKAS_CMD", "ExactAnswer"]

_PROVEN = 0
_STOPPED = 3
_ROW_TYPES = {
    pulp.LpConstraintLE: "L",
    pulp.LpConstraintGE: "G",
    pulp.LpConstraintEQ: "E",
}
_STATUSES = {
    "optimal": pulp.LpStatusOptimal,
    "infeasible": pulp.LpStatusInfeasible,
    "unbounded": pulp.LpStatusUnbounded,
    "stopped": pulp.LpStatusNotSolved,
}


class FARKAS_CMD(pulp.LpSolver_CMD):
    """Solves through the farkas command. `exact` holds the last answer."""

    name = "FARKAS_CMD"

    def __init__(
        self,
        path: str | None = None,
        keepFiles: bool = False,
        mip: bool = True,
        msg: bool = True,
        options: Sequence[str] | None = None,
        timeLimit: float | None = None,
        gapRel: float | None = None,
    ) -> None:
        """Takes PuLP's usual arguments.

        `mip=False` drops integrality and special ordered sets, and `options` are
        words for `farkas solve`.
        """
        super().__init__(
            path=path,
            keepFiles=keepFiles,
            mip=mip,
            msg=msg,
            options=list(options or []),
            timeLimit=timeLimit,
        )
        self.gapRel = gapRel
        self.exact: ExactAnswer | None = None

    def defaultPath(self) -> str:
        return "farkas"

    def available(self) -> bool:
        return shutil.which(self.path) is not None

    def copy(self) -> FARKAS_CMD:
        twin: FARKAS_CMD = super().copy()
        twin.timeLimit = self.timeLimit
        twin.gapRel = self.gapRel
        return twin

    def actualSolve(self, lp: pulp.LpProblem) -> int:
        """Raises PulpSolverError, with the command's message, if there is no answer."""
        self.exact = None
        model = _Model(lp)
        model_file, answer_file = self.create_tmp_files(lp.name, "mps", "json")
        try:
            with open(model_file, "w", encoding="utf-8") as out:
                out.writelines(line + "\n" for line in model.mps())
            self._run(model_file, answer_file)
            with open(answer_file, encoding="utf-8") as answer:
                self.exact = ExactAnswer(model, json.load(answer))
        finally:
            self.delete_tmp_files(model_file, answer_file)
        return _assign(self.exact, model, lp)

    def _run(self, model_file: str, answer_file: str) -> None:
        command = shutil.which(self.path)
        if command is None:
            raise pulp.PulpSolverError(
                f"cannot run {self.path!r}: put Farkas's bin folder on the PATH,"
                " or pass path="
            )
        words = [command, "solve", "--json=" + answer_file, *self.options]
        if self.timeLimit is not None:
            words.append(f"--time-limit={self.timeLimit}")
        if self.gapRel is not None:
            words.append(f"--gap={self.gapRel}")
        if not self.mip:
            words.append("--relax")
        run = subprocess.run(
            [*words, "--", model_file],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            check=False,
        )
        if run.returncode not in (_PROVEN, _STOPPED):
            why = run.stderr.strip() or f"farkas ended with status {run.returncode}"
            raise pulp.PulpSolverError(why.replace("--relax", "mip=False"))
        if self.msg:
            print(run.stderr + run.stdout, end="")


class ExactAnswer:
    """A verified answer in Fractions. What the status does not have is None,
    as are the duals and multipliers of an integer problem.

    A variable or constraint is given as itself or by its name.
    """

    def __init__(self, model: _Model, answer: dict[str, Any]) -> None:
        self._model = model
        self._vectors: dict[str, dict[str, Fraction]] = {
            key: {name: _parse(text) for name, text in answer[key].items()}
            for key in ("primal", "dual", "farkas", "ray")
            if key in answer
        }
        self._reduced_costs: dict[str, Fraction] | None = None
        self.status: str = answer["status"]
        """optimal, infeasible, unbounded or stopped."""
        self.objective: Fraction | None = _optional(answer.get("objective"))
        """The optimum, or the objective at a stopped solve's best point."""
        self.bound: Fraction | None = _optional(answer.get("bound"))
        """What a stopped solve has proven that no point beats."""

    def value(self, variable: pulp.LpVariable | str) -> Fraction | None:
        return self._entry("primal", self._model.column(variable))

    def dual(self, constraint: pulp.LpConstraint | str) -> Fraction | None:
        """The optimum's rate of change with the right side, in either sense."""
        row = self._model.row(constraint)
        return self._entry("dual", row) if self.status == "optimal" else None

    def reduced_cost(self, variable: pulp.LpVariable | str) -> Fraction | None:
        column = self._model.column(variable)
        if self.status != "optimal" or "dual" not in self._vectors:
            return None
        if self._reduced_costs is None:
            costs = dict(self._model.cost)
            for row, dual in self._vectors["dual"].items():
                for other, coefficient in self._model.terms[row].items():
                    costs[other] = costs.get(other, 0) - dual * coefficient
            self._reduced_costs = costs
        return self._reduced_costs.get(column, Fraction(0))

    def slack(self, constraint: pulp.LpConstraint | str) -> Fraction | None:
        """The right side less the left, as PuLP has it."""
        row = self._model.row(constraint)
        if "primal" not in self._vectors:
            return None
        return self._model.sides[row] - sum(
            coefficient * (self._entry("primal", column) or 0)
            for column, coefficient in self._model.terms[row].items()
        )

    def multiplier(self, constraint: pulp.LpConstraint | str) -> Fraction | None:
        """A constraint's weight in the proof of infeasibility."""
        return self._entry("farkas", self._model.row(constraint))

    def ray(self, variable: pulp.LpVariable | str) -> Fraction | None:
        """A variable's part in the direction that improves without end."""
        return self._entry("ray", self._model.column(variable))

    def _entry(self, key: str, name: str) -> Fraction | None:
        vector = self._vectors.get(key)
        return None if vector is None else vector.get(name, Fraction(0))


class _Model:
    """A problem with exact numbers. PuLP's own writers keep only 12 digits."""

    def __init__(self, lp: pulp.LpProblem) -> None:
        lp.checkDuplicateVars()
        self._maximize = lp.sense == pulp.LpMaximize
        self.variables = _variables(lp)
        self._constraints = _constraints(lp)
        self._name_of = {id(c): name for name, c in self._constraints.items()}
        self._columns = _file_names([v.name for v in self.variables], "x")
        self._rows = _file_names(list(self._constraints), "c")
        objective = pulp.LpAffineExpression() if lp.objective is None else lp.objective
        self.cost = self._terms(objective, "the objective")
        self._constant = _exact(objective.constant, "the objective")
        self.terms: dict[str, dict[str, Fraction]] = {}
        self.sides: dict[str, Fraction] = {}
        for name, constraint in self._constraints.items():
            self.terms[self._rows[name]] = self._terms(constraint, name)
            self.sides[self._rows[name]] = -_exact(constraint.constant, name)
        self._sets: list[tuple[str, dict[str, Fraction]]] = []
        for kind, sets in (("S1", lp.sos1), ("S2", lp.sos2)):
            for key, weights in sets.items():
                name = str(key) if _is_plain(str(key)) else f"s[{len(self._sets)}]"
                members = self._terms(weights, f"the set {key}")
                self._sets.append((f"{kind} {name}", members))

    def column(self, variable: pulp.LpVariable | str) -> str:
        return self._columns[variable if isinstance(variable, str) else variable.name]

    def row(self, constraint: pulp.LpConstraint | str) -> str:
        if isinstance(constraint, str):
            return self._rows[constraint]
        return self._rows[self._name_of[id(constraint)]]

    def _terms(self, expression: Any, place: str) -> dict[str, Fraction]:
        return {self.column(v): _exact(c, place) for v, c in expression.items()}

    def mps(self) -> Iterator[str]:
        """Yields the lines of a free MPS file. No name of PuLP's has a bracket."""
        yield "NAME\nOBJSENSE " + ("MAX" if self._maximize else "MIN")
        yield "ROWS\n N [objective]"
        for name, constraint in self._constraints.items():
            yield f" {_ROW_TYPES[constraint.sense]} {self._rows[name]}"
        yield "COLUMNS"
        for column in self._columns.values():
            yield f" {column} [objective] {_text(self.cost.get(column, Fraction(0)))}"
        for row, terms in self.terms.items():
            for column, coefficient in terms.items():
                yield f" {column} {row} {_text(coefficient)}"
        yield f"RHS\n [rhs] [objective] {_text(-self._constant)}"
        for row, side in self.sides.items():
            yield f" [rhs] {row} {_text(side)}"
        yield "BOUNDS"
        for variable in self.variables:
            low, up = ("LI", "UI") if variable.cat == pulp.LpInteger else ("LO", "UP")
            for kind, bound, infinite in (
                (low, variable.lowBound, -math.inf),
                (up, variable.upBound, math.inf),
            ):
                is_open = bound is None or bound == infinite
                text = infinite if is_open else _text(_exact(bound, variable.name))
                yield f" {kind} [bounds] {self.column(variable)} {text}"
        yield "SOS"
        for heading, members in self._sets:
            yield f" {heading}"
            for column, weight in members.items():
                yield f"    {column} {_text(weight)}"
        yield "ENDATA"


def _assign(exact: ExactAnswer, model: _Model, lp: pulp.LpProblem) -> int:
    """Gives PuLP the nearest floats, and None in place of an earlier solve's."""
    for variable in model.variables:
        variable.varValue = _rounded(exact.value(variable))
        variable.dj = _rounded(exact.reduced_cost(variable))
    for name, constraint in _constraints(lp).items():
        constraint.pi = _rounded(exact.dual(name))
        constraint.slack = _rounded(exact.slack(name))
    has_point = exact.status == "stopped" and exact.objective is not None
    status: int = _STATUSES[exact.status]
    lp.assignStatus(status, pulp.LpSolutionIntegerFeasible if has_point else None)
    return status


def _variables(lp: pulp.LpProblem) -> list[pulp.LpVariable]:
    """PuLP's list lacks a variable that is only in a special ordered set."""
    named = {variable.name: variable for variable in lp.variables()}
    for weights in (*lp.sos1.values(), *lp.sos2.values()):
        for member in weights:
            if named.setdefault(member.name, member) is not member:
                raise pulp.PulpSolverError(f"two variables are named {member.name}")
    return list(named.values())


def _constraints(lp: pulp.LpProblem) -> Mapping[str, pulp.LpConstraint]:
    """From PuLP 3.3 on, the public mapping warns of its end, and a list has no names."""
    return dict(lp._constraints if hasattr(lp, "_constraints") else lp.constraints)


def _file_names(names: Sequence[str], prefix: str) -> dict[str, str]:
    """Keeps each name that is a plain word of an MPS file, and numbers the others."""
    return {
        name: name if _is_plain(name) else f"{prefix}[{place}]"
        for place, name in enumerate(names)
    }


def _is_plain(name: str) -> bool:
    return name.isprintable() and name[:1].isalpha() and not set(name) & set(" []")


def _exact(number: Any, place: str) -> Fraction:
    if isinstance(number, numbers.Rational):
        return Fraction(int(number.numerator), int(number.denominator))
    decimal = number if isinstance(number, Decimal) else Decimal(repr(float(number)))
    if not decimal.is_finite():
        raise pulp.PulpSolverError(f"{place}: {number} is not a finite number")
    return Fraction(decimal)


def _text(number: Fraction) -> str:
    """Goes by way of Decimal, since str and int refuse more than 4,300 digits."""
    top = str(Decimal(number.numerator))
    return top if number.denominator == 1 else f"{top}/{Decimal(number.denominator)}"


def _parse(text: str) -> Fraction:
    top, _, bottom = text.partition("/")
    return Fraction(int(Decimal(top)), int(Decimal(bottom or 1)))


def _optional(text: str | None) -> Fraction | None:
    return None if text is None else _parse(text)


def _rounded(number: Fraction | None) -> float | None:
    if number is None:
        return None
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf

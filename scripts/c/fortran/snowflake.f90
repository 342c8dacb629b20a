! A stand-in for the library Snowflake, with the routines that the TMD code artemide calls.
! docs/c-and-fortran.md says how the two differ. Scales are in GeV here, and not in GeV^2.
module SnowFlake
  use, intrinsic :: iso_fortran_env, only: error_unit, dp => real64
  use t3op, only: t3op_curves, t3op_message, t3op_ok
  implicit none
  private
  public :: SnowFlake_Initialize, ComputeEvolution, GetPDF, WGT_fList, G2, G2_List, D2, D2_List

  real(dp), parameter :: pi = acos(-1.0_dp)
  real(dp), parameter :: scale_tolerance = 1e-6_dp  ! forgives a scale in single precision
  ! Of the evolution time. Two interpolations of one LHAPDF table of alpha_s differ by some 6e-5.
  real(dp), parameter :: time_tolerance = 2e-4_dp, notable_time = 2e-6_dp
  real(dp), parameter :: line_width = 1e-9_dp       ! artemide asks for x2 = 1e-10

  type(t3op_curves) :: curves
  logical :: initialized = .false., warned_of_alpha = .false.

contains

  ! The file holds folded curves, and takes the place of Snowflake's INI file.
  subroutine SnowFlake_Initialize(file, prefix)
    character(*), intent(in) :: file
    character(*), intent(in), optional :: prefix
    character(:), allocatable :: path, observables
    integer :: status
    path = trim(adjustl(file))
    if (present(prefix)) path = trim(adjustl(prefix)) // path
    call curves%open(path, status)
    if (status /= t3op_ok) call halt(t3op_message() // " In place of Snowflake's INI file, give the&
        & output of t3op fold --curves sivers,g1t,g2,d2.")
    if (curves%attribute("target_mass") /= "") call halt("Snowflake's g2 is massless, but these&
        & curves include the target's mass. Fold them without --target-mass.")
    initialized = .true.
    warned_of_alpha = .false.
    if (curves%warnings() /= "") call say("warning: " // curves%warnings())
    observables = " " // curves%attribute("observables") // " "
    if (index(observables, " g1t ") > 0) call say("note: WGT_fList is t3op's g1t, which differs from&
        & Snowflake's. Parameters that were fitted to worm-gear data with Snowflake need a new fit.")
    if (index(observables, " g2 ") + index(observables, " d2 ") > 0) call say("note: the deuteron,&
        & f = 102, is (p + n)/2. Snowflake's is 5/18 of the sum of all flavours.")
  end subroutine SnowFlake_Initialize

  ! Each function takes (x1, x2), and one that is absent is zero.
  subroutine ComputeEvolution(mu0, mu1, alpha, G1, U1, D1, S1, C1, B1, G2, U2, D2, S2, C2, B2, &
                              inputQ, inputG)
    real(dp), intent(in) :: mu0, mu1
    real(dp), external :: alpha
    real(dp), external, optional :: G1, U1, D1, S1, C1, B1, G2, U2, D2, S2, C2, B2
    character(*), intent(in), optional :: inputQ, inputG
    character(3) :: quark(2)
    character(4) :: gluon(2)
    if (.not. initialized) call halt("No file is open. Call SnowFlake_Initialize first.")
    call check_scales(mu0, mu1)
    call check_coupling(alpha, curves%dataset("alpha_s/q2"), curves%dataset("alpha_s/values"))
    quark = merge(["T_ ", "DT_"], ["S+_", "S-_"], is_t_basis("inputQ", inputQ))
    gluon = merge(["T3F+", "T3F-"], ["F+  ", "F-  "], is_t_basis("inputG", inputG))
    call curves%clear()
    call set_pair(gluon, "", G1, G2)
    call set_pair(quark, "u", U1, U2)
    call set_pair(quark, "d", D1, D2)
    call set_pair(quark, "s", S1, S2)
    call set_pair(quark, "c", C1, C2)
    call set_pair(quark, "b", B1, B2)
    call curves%evolve()
  end subroutine ComputeEvolution

  subroutine check_scales(mu0, mu1)
    real(dp), intent(in) :: mu0, mu1
    real(dp) :: start, lowest, highest
    start = sqrt(curves%from_q2())
    lowest = sqrt(minval(curves%dataset("scales/edges")))
    highest = sqrt(maxval(curves%dataset("scales/edges")))
    if (.not. abs(mu0 - start) <= scale_tolerance * start) then
      call halt("mu0 is " // trim(shown(mu0)) // " GeV, but the curves start from " // &
                trim(shown(start)) // " GeV. Fold them with --from-q2 at the square of mu0.")
    end if
    if (.not. (mu1 >= lowest .and. mu1 <= highest * (1 + scale_tolerance))) then
      call halt("mu1 is " // trim(shown(mu1)) // " GeV, but the curves reach from " // &
                trim(shown(lowest)) // " to " // trim(shown(highest)) // &
                " GeV. Fold them with --to-q2 up to the square of mu1.")
    end if
  end subroutine check_scales

  ! The evolution sees alpha_s only through the time t = integral of alpha_s/(2 pi) d ln Q^2.
  subroutine check_coupling(alpha, q2, folded)
    real(dp), external :: alpha
    real(dp), intent(in) :: q2(:), folded(:)
    real(dp) :: given(size(q2)), gap(size(q2)), time_gap(size(q2))
    character(:), allocatable :: finding
    integer :: i, worst
    given = [(alpha(sqrt(q2(i))), i = 1, size(q2))]
    gap = given - folded
    time_gap = 0
    do i = 2, size(q2)
      time_gap(i) = time_gap(i - 1) + (gap(i - 1) + gap(i)) / (4 * pi) * log(q2(i) / q2(i - 1))
    end do
    if (all(abs(time_gap) <= merge(time_tolerance, notable_time, warned_of_alpha))) return
    worst = max(1, maxloc(abs(gap), dim=1))
    finding = "alpha is " // trim(shown(given(worst))) // " at " // trim(shown(sqrt(q2(worst)))) // &
              " GeV, but the curves were folded with alpha_s = " // trim(shown(folded(worst))) // "."
    if (.not. all(abs(time_gap) <= time_tolerance)) then
      call halt(finding // " Fold them with the --coupling of alpha, such as its LHAPDF .info file.")
    end if
    call say("warning: " // finding // " That is near enough to go on with the curves' coupling.")
    warned_of_alpha = .true.
  end subroutine check_coupling

  logical function is_t_basis(argument, basis)
    character(*), intent(in) :: argument
    character(*), intent(in), optional :: basis
    is_t_basis = .false.
    if (.not. present(basis)) return
    is_t_basis = basis == "T"
    if (basis /= "T" .and. basis /= "C") then
      call halt(argument // ' is "' // basis // '". Give the functions in the basis "C" or "T".')
    end if
  end function is_t_basis

  subroutine set_pair(families, flavour, first, second)
    character(*), intent(in) :: families(2), flavour
    real(dp), external, optional :: first, second
    real(dp), allocatable :: x1(:), x2(:), values(:, :)
    integer :: i
    call curves%nodes(x1, x2)
    allocate (values(size(x1), 2), source=0.0_dp)
    if (present(first)) values(:, 1) = [(first(x1(i), x2(i)), i = 1, size(x1))]
    if (present(second)) values(:, 2) = [(second(x1(i), x2(i)), i = 1, size(x1))]
    do i = 1, 2
      call curves%set(trim(families(i)) // flavour, values(:, i))
    end do
  end subroutine set_pair

  ! T on the line x2 = 0. The quark's sivers is -pi T(-x, 0, x), and the antiquark's -pi T(x, 0, -x).
  real(dp) function GetPDF(x1, x2, Q, f, outputT)
    real(dp), intent(in) :: x1, x2, Q
    integer, intent(in) :: f
    character(*), intent(in), optional :: outputT
    real(dp) :: sivers(-6:6)
    if (.not. is_t_basis("outputT", outputT) .or. f < 1 .or. f > 5) then
      call halt('GetPDF has only T of a quark, and neither Delta T nor gluons. Give outputT="T" and&
          & f from 1 to 5; an antiquark has x1 > 0. For other functions use t3op fold --observables.')
    end if
    if (.not. abs(x2) <= line_width) then
      call halt("GetPDF has values only on the line x2 = 0, but x2 is " // trim(shown(x2)) // &
                ". For other points use t3op fold --observables.")
    end if
    sivers = curves%partons("sivers", abs(x1), squared(Q))
    GetPDF = -sivers(merge(f, -f, x1 < 0)) / pi
  end function GetPDF

  function WGT_fList(x, Q) result(values)
    real(dp), intent(in) :: x, Q
    real(dp) :: values(-5:5), g1t(-6:6)
    g1t = curves%partons("g1t", x, squared(Q))
    values = g1t(-5:5)
  end function WGT_fList

  recursive function G2(x, Q, f) result(value)
    real(dp), intent(in) :: x, Q
    integer, intent(in) :: f
    real(dp) :: value
    select case (f)
    case (11); value = G2(x, Q, 2) - G2(x, Q, 1)
    case (12); value = G2(x, Q, 2) + G2(x, Q, 1)
    case default; value = curves%value("g2", target_of(f), x, squared(Q))
    end select
  end function G2

  recursive function D2(Q, f) result(value)
    real(dp), intent(in) :: Q
    integer, intent(in) :: f
    real(dp) :: value
    select case (f)
    case (11); value = D2(Q, 2) - D2(Q, 1)
    case (12); value = D2(Q, 2) + D2(Q, 1)
    case default; value = curves%integral("d2", target_of(f), squared(Q))
    end select
  end function D2

  subroutine G2_List(res, x, Q, f)
    real(dp), intent(out) :: res(:)
    real(dp), intent(in) :: x(:), Q(:)
    integer, intent(in) :: f(:)
    integer :: i
    if (any([size(x), size(Q), size(f)] /= size(res))) then
      call halt("The arrays of G2_List differ in size. Give each one entry for each point.")
    end if
    res = [(G2(x(i), Q(i), f(i)), i = 1, size(res))]
  end subroutine G2_List

  subroutine D2_List(res, Q, f)
    real(dp), intent(out) :: res(:)
    real(dp), intent(in) :: Q(:)
    integer, intent(in) :: f(:)
    integer :: i
    if (any([size(Q), size(f)] /= size(res))) then
      call halt("The arrays of D2_List differ in size. Give each one entry for each point.")
    end if
    res = [(D2(Q(i), f(i)), i = 1, size(res))]
  end subroutine D2_List

  function target_of(f) result(name)
    integer, intent(in) :: f
    character(8) :: name
    integer, parameter :: codes(*) = [1, 2, 3, 4, 5, 100, 101, 102]
    character(8), parameter :: names(*) = [character(8) :: "down", "up", "strange", "charm", &
                                           "bottom", "proton", "neutron", "deuteron"]
    if (all(codes /= f)) call halt("f is no target. Give 1 to 5 for d, u, s, c and b, 11 for u - d,&
        & 12 for u + d, or 100, 101 and 102 for the proton, the neutron and the deuteron.")
    name = names(findloc(codes, f, dim=1))
  end function target_of

  ! It keeps the sign, so that a negative scale is refused.
  pure real(dp) function squared(Q)
    real(dp), intent(in) :: Q
    squared = Q * abs(Q)
  end function squared

  function shown(number) result(text)
    real(dp), intent(in) :: number
    character(24) :: text
    write (text, "(g0.7)") number
  end function shown

  subroutine say(text)
    character(*), intent(in) :: text
    write (error_unit, "(2a)") "t3op: ", text
    flush (error_unit)
  end subroutine say

  subroutine halt(cause)
    character(*), intent(in) :: cause
    call say(cause)
    error stop 2
  end subroutine halt
end module SnowFlake

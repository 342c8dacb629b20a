! Predicts a data set from a folded table. See docs/c-and-fortran.md.
!
!     gfortran predict.f90 $(pkg-config --cflags --libs t3op-fortran) -o predict && ./predict folded.h5
program predict
  use, intrinsic :: iso_fortran_env, only: error_unit, dp => real64
  use t3op, only: t3op_table
  implicit none

  type(t3op_table) :: table
  character(4096) :: path = "folded.h5"
  real(dp), allocatable :: x1(:), x2(:)
  integer :: i

  if (command_argument_count() > 0) call get_command_argument(1, path)
  call table%open(path)
  if (table%warnings() /= "") write (error_unit, "(2a)") "predict: warning: ", table%warnings()
  call table%nodes(x1, x2)

  ! A fit repeats these lines for each trial.
  call table%set("T_u", t(x1, x2, -x1 - x2, 1.0_dp, 0.5_dp))
  call table%set("T_d", t(x1, x2, -x1 - x2, -0.4_dp, 0.0_dp))
  call table%evolve()

  print "(a)", "q2,value,may_miss"
  associate (q2 => table%dataset("q2"), values => table%predictions(), missed => table%may_miss())
    print "(g0, ',', g0, ',', g0)", (q2(i), values(i), missed(i), i = 1, table%rows())
  end associate
  call table%close()

contains

  ! A model of T with two parameters.
  elemental real(dp) function t(x1, x2, x3, a, b)
    real(dp), intent(in) :: x1, x2, x3, a, b
    t = (a + b * (x1 - x3)) * (1 - x1**2) * (1 - x2**2) * (1 - x3**2)
  end function t
end program predict

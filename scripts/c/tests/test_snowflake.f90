! The stand-in against observed.csv, from `t3op observe`. With an argument, it must stop.
program test_snowflake
  use model
  use SnowFlake
  implicit none

  ! On the compact grid, curves differ from `observe` by up to 7e-5 here. This test is about which
  ! curve a call gets, and with which sign; test_cases.c holds the digits.
  real(dp), parameter :: grid_error = 2e-4_dp
  character(32) :: mistake

  call get_command_argument(1, mistake)
  if (mistake == "order") call ComputeEvolution(1.0_dp, 10.0_dp, alpha, U1=s_plus_u)
  if (mistake == "ini") call SnowFlake_Initialize("fortran.model")
  if (mistake == "mass") call SnowFlake_Initialize("mass.h5")
  if (mistake == "doubtful") then
    call SnowFlake_Initialize("all.h5")
  else
    call SnowFlake_Initialize("curves.h5", prefix="./")
  end if
  call ComputeEvolution(1.0_dp, 10.0_dp, alpha, U1=t_u, D1=t_d, S1=t_s, U2=dt_u, G1=t3f_plus, &
                        G2=t3f_minus, inputQ="T", inputG="T")
  call compare()
  call ComputeEvolution(1.0_dp, 8.0_dp, near_alpha, U1=s_plus_u, D1=s_plus_d, U2=s_minus_u, &
                        S2=s_minus_s, G1=f_plus, G2=t3f_minus)
  call compare()
  call ComputeEvolution(1.0_dp, 10.0_dp, alpha)
  call check(abs(D2(2.0_dp, 100)) < tiny(1.0_dp), "what is absent is zero")

  select case (mistake)
  case ("mu0"); call ComputeEvolution(1.1_dp, 10.0_dp, alpha, U1=s_plus_u)
  case ("mu1"); call ComputeEvolution(1.0_dp, 10.5_dp, alpha, U1=s_plus_u)
  case ("alpha"); call ComputeEvolution(1.0_dp, 10.0_dp, other_alpha, U1=s_plus_u)
  case ("basis"); call ComputeEvolution(1.0_dp, 10.0_dp, alpha, U1=s_plus_u, inputQ="S")
  case ("charm"); call ComputeEvolution(1.0_dp, 10.0_dp, alpha, C1=s_plus_u)
  case ("line"); print *, GetPDF(-0.3_dp, 1e-6_dp, 2.0_dp, 2, outputT="T")
  case ("output"); print *, GetPDF(-0.3_dp, 0.0_dp, 2.0_dp, 2)
  case ("negative"); print *, GetPDF(-0.3_dp, 0.0_dp, 2.0_dp, -2, outputT="T")
  case ("scale"); print *, WGT_fList(0.3_dp, -2.0_dp)
  case ("target"); print *, D2(2.0_dp, 0)
  end select

contains

  subroutine compare()
    character(32) :: observable, target
    real(dp) :: x, q, q2, expected, found(1), g1t(-5:5)
    integer :: unit, f, ending, rows
    open (newunit=unit, file="observed.csv", action="read")
    read (unit, *)
    do rows = 0, 100
      read (unit, *, iostat=ending) observable, target, x, q, f, q2, expected
      if (ending /= 0) exit
      select case (observable)
      case ("sgp"); found = GetPDF(-x, 1e-10_dp, q, f, outputT="T")
      case ("g2"); call G2_List(found, [x], [q], [f])
      case ("d2"); call D2_List(found, [q], [f])
      case default
        g1t = WGT_fList(x, q)
        found = g1t(f)
      end select
      call check(abs(found(1) - expected) < grid_error, "it agrees on " // observable // target)
    end do
    call check(rows > 10, "all rows were read")
    close (unit)
  end subroutine compare
end program test_snowflake

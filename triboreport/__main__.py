from triboreport.cli import main

main()

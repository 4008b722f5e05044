int cups = 2;

void main() {
    IO.println("tea for " + cups);
}

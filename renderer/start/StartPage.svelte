<main class="fill"></main>

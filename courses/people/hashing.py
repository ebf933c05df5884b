from django.contrib.auth.hashers import Argon2PasswordHasher


class ClassroomHasher(Argon2PasswordHasher):
    """Argon2id at the cost that OWASP advises. At Django's, a class that signs in all at once
    would take the processors and the memory that marking needs.
    """

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1

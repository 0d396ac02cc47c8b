from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView
from rest_framework.routers import DefaultRouter

from shop import views

router = DefaultRouter()
router.register("products", views.ProductViewSet)

urlpatterns = [
    path("api/", include(router.urls)),
    path("api/orders/", views.orders),
    path("api/files/<path:path>", views.files),
    path("api/events/", views.events),
    path("api/login/", views.login),
    path("api/profile/", views.profile),
    path("api/schema/", SpectacularAPIView.as_view()),
]
